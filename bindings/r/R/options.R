# Turns named arguments into the command's options. It knows none of them, and asks the command where it must.

option_arguments <- function(command, analysis, options) {
  if (sum(nzchar(names(options))) < length(options)) {
    fail("Every option needs a name, as in keep = \"seal\".")
  }
  labels <- function() value_labels(command, analysis)
  arguments <- Map(function(keyword, value) {
    name <- sub("[_.]$", "", keyword)
    if (!grepl("_", name, fixed = TRUE) || !name %in% names(labels())) {
      name <- gsub("[_.]", "-", name)
    }
    paste0("--", name, "=", unlike_an_option(name, occurrences(name, value, labels)), recycle0 = TRUE)
  }, names(options), options)
  as.character(unlist(arguments, use.names = FALSE))
}

# Returns a value for each time that the option is to be given.
occurrences <- function(name, value, labels) {
  if (length(value) == 0) {
    return(character())
  }
  # Names come unasked with the results of quantile() and the like, so the option must be one that takes them.
  if (!is.null(names(value)) && grepl("=", labels()[name], fixed = TRUE)) {
    return(paste0(keys(name, names(value)), "=", vapply(as.list(value), joined, "", name = name)))
  }
  if (is.numeric(value)) {
    return(joined(name, value))
  }
  if (is.list(value) && !inherits(value, "POSIXlt")) {
    return(unlist(lapply(value, function(item) {
      if (length(item) == 1) occurrences(name, item, labels) else joined(name, item)
    })))
  }
  single_values(name, value, labels)
}

# Only a list needs its commas escaped. Text for NAME=VALUE is in the command's own syntax, and stays as it is.
single_values <- function(name, value, labels) {
  text <- filled(name, value)
  if (any(grepl(",", text, fixed = TRUE)) && grepl("^[^=]*,[^=]*$", labels()[name])) escaped(text) else text
}

joined <- function(name, value) {
  # A space, which the command trims, keeps a last backslash from escaping the comma after it.
  paste(sub("\\\\$", "\\\\ ", escaped(filled(name, unlist(value)))), collapse = ",")
}

keys <- function(name, given) {
  text <- filled(name, given)
  if (!all(grepl("^.[^=]*$", text))) {
    fail(name, ": each value needs a name, and one without an equals sign.")
  }
  escaped(text)
}

filled <- function(name, value) {
  if (anyNA(value)) {
    fail(name, ": a value is missing. Leave it out.")
  }
  if (inherits(value, "difftime")) {
    fail(name, ": give a number in the units of the data, and not a difftime.")
  }
  as_text(value)
}

escaped <- function(text) {
  gsub(",", "\\,", text, fixed = TRUE)
}

# The command refuses a value that starts like one of its options, but trims a space before a name.
unlike_an_option <- function(name, text) {
  sub("^(-[-A-Za-z])", if (name == "output") "./\\1" else " \\1", text, perl = TRUE)
}

known_labels <- new.env()

# Returns what the help of an analysis shows for the value of each option, such as "M,...".
value_labels <- function(command, analysis) {
  key <- paste(command$path, analysis, Sys.getenv("NPI_PLUGINS"))
  if (is.null(known_labels[[key]])) {
    lines <- strsplit(run_command(command, c(analysis, "--help")), "\r?\n")[[1]]
    pattern <- "^ {1,6}(?:-\\w, )?--([\\w-]+)=?(\\S*).*"
    lines <- grep(pattern, lines, value = TRUE, perl = TRUE)
    part <- function(group) sub(pattern, group, lines, perl = TRUE)
    known_labels[[key]] <- structure(part("\\2"), names = part("\\1"))
  }
  known_labels[[key]]
}
