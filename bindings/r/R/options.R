# Turns named arguments into the command's options.

# Returns the options under the command's own names.
named_options <- function(analysis, options) {
  if (sum(nzchar(names(options))) < length(options)) {
    fail("Every option needs a name, as in keep = \"seal\".")
  }
  options <- Filter(Negate(is.null), options)
  structure(options, names = vapply(names(options), function(given) find_option(analysis, given)$name, ""))
}

option_arguments <- function(analysis, options) {
  arguments <- Map(function(name, value) {
    option <- find_option(analysis, name)
    paste0("--", name, "=", unlike_an_option(option, occurrences(option, value)), recycle0 = TRUE)
  }, names(options), options)
  as.character(unlist(arguments, use.names = FALSE))
}

# Returns a value for each time that the option is to be given.
occurrences <- function(option, value) {
  name <- keyword(option)
  if (length(value) == 0) {
    return(character())
  }
  # Names come unasked with the results of quantile() and the like, so the option must be one that takes them.
  if (!is.null(names(value)) && grepl("=", option$label, fixed = TRUE)) {
    return(paste0(keys(name, names(value)), "=", vapply(as.list(value), joined, "", name = name)))
  }
  if (is.numeric(value)) {
    return(joined(name, value))
  }
  if (is.list(value) && !inherits(value, "POSIXlt")) {
    return(unlist(lapply(value, function(item) {
      if (length(item) == 1) occurrences(option, item) else joined(name, item)
    })))
  }
  single_values(option, value)
}

single_values <- function(option, value) {
  if (option$kind == "date" && inherits(value, "POSIXt") && all(format(value, "%H%M%S") %in% "000000")) {
    value <- format(value, "%Y-%m-%d")
  }
  text <- filled(keyword(option), value)
  switch(option$kind,
    file = expanded_paths(text),
    document = document_text(keyword(option), text),
    # Only a list needs its commas escaped. Text for NAME=VALUE is in the command's own syntax, and stays as it is.
    if (grepl("^[^=]*,[^=]*$", option$label)) escaped(text) else text
  )
}

# Only the tilde is expanded, as path.expand() would recode the rest for the locale.
expanded_paths <- function(paths) {
  homes <- sub("^(~[^/\\\\]*)?.*", "\\1", paths)
  paste0(as_utf8(path.expand(homes)), substring(paths, nchar(homes) + 1))
}

# Windows takes no more than 32,767 characters in a whole command.
document_text <- function(name, lines) {
  if (sum(nchar(lines) + 1) > 30000) {
    fail(name, " is too long to pass. Save it, and give its path as ", name, "_file.")
  }
  paste(lines, collapse = "\n")
}

joined <- function(name, value) {
  texts <- unlist(lapply(if (is.list(value)) value else list(value), filled, name = name))
  # A space, which the command trims, keeps a last backslash from escaping the comma after it.
  paste(sub("\\\\$", "\\\\ ", escaped(texts)), collapse = ",")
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
  if (inherits(value, c("difftime", "Period", "Duration", "Interval", "units"))) {
    fail(name, ": give a number in the units of the data, and not a ", class(value)[1], ".")
  }
  as_text(value)
}

escaped <- function(text) {
  gsub(",", "\\,", text, fixed = TRUE)
}

# The command refuses a value that starts like one of its options, but trims a space before a name.
unlike_an_option <- function(option, text) {
  sub("^(-[-A-Za-z])", if (option$kind == "file") "./\\1" else " \\1", text, perl = TRUE)
}
