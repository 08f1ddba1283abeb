# What the command says of its analyses and their options. This package knows none of them.

descriptions <- new.env()

# Returns an analysis, whose options include the shared ones that it has not replaced.
describe <- function(command, name) {
  key <- paste(c(command$path, command$arguments, Sys.getenv("NPI_PLUGINS")), collapse = "\n")
  if (is.null(descriptions[[key]])) {
    descriptions[[key]] <- read_description(command)
  }
  analyses <- by_name(descriptions[[key]]$analyses)
  analysis <- analyses[[name]]
  if (is.null(analysis)) {
    refuse("There is no analysis \"", name, "\". The analyses are ", toString(names(analyses)), ".")
  }
  options <- by_name(c(analysis$options, descriptions[[key]]$options))
  analysis$options <- options[!duplicated(names(options))]
  analysis
}

read_description <- function(command) {
  printed <- tryCatch(run_command(command, "--describe"), npi_refusal = function(refusal) {
    if (!grepl("--describe", conditionMessage(refusal), fixed = TRUE)) {
      stop(refusal)
    }
    fail(command$path, " is older than this package. Unset NPI, or name a newer npi.")
  })
  if (!jsonlite::validate(printed)) {
    fail(command$path, " is not the npi command. Unset NPI, or correct it.")
  }
  jsonlite::parse_json(printed)
}

by_name <- function(items, key = "name") {
  structure(items, names = vapply(items, `[[`, "", key))
}

is_shared <- function(analysis, name) {
  !identical(analysis$options[[name]]$section %||% "question", "question")
}

keyword <- function(option) {
  spelled <- gsub("-", "_", option$name, fixed = TRUE)
  if (make.names(spelled) == spelled) spelled else paste0(spelled, "_")
}

find_option <- function(analysis, given) {
  name <- sub("[_.]$", "", given)
  option <- analysis$options[[name]] %||% analysis$options[[gsub("[_.]", "-", name)]]
  if (!is.null(option)) {
    return(option)
  }
  if (name == "verbose") {
    return(list(name = name, kind = "flag", label = ""))
  }
  keywords <- vapply(analysis$options, keyword, "")
  distances <- utils::adist(given, keywords)
  own <- keywords[!vapply(names(keywords), is_shared, NA, analysis = analysis)]
  refuse(
    analysis$name, " has no option `", given, "`. ",
    if (min(distances) <= nchar(given) %/% 3) {
      paste0("Did you mean `", keywords[which.min(distances)], "`?")
    } else {
      paste0("Its own options are: ", if (length(own) > 0) toString(own) else "none", ".")
    }
  )
}
