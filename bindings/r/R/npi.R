# Runs an analysis, and makes its result.

csv_on_standard_input <- c("-", "--delimiter=comma", "--decimal=point", "--encoding=UTF-8")

npi <- function(analysis, data, ...) {
  if (!is.character(analysis) || length(analysis) != 1 || is.na(analysis)) {
    fail("The analysis must be one name, such as \"risks\". The data come second.")
  }
  given <- given_data(data, list(...), substitute(data), as.list(substitute(list(...)))[-1])
  command <- find_command()
  described <- describe(command, analysis)
  options <- named_options(described, given$options)
  source <- data_source(given, described, options)
  spell <- spelling(described, source$name)
  all_charts <- if (is.null(options[["chart"]])) "--chart=all"
  arguments <- c(analysis, source$arguments, option_arguments(described, source$options), all_charts)
  check_meanings(command, described, source, spell)
  answer <- run_analysis(command, arguments, source$input, spell)
  result <- new_result(answer, source$frame, options, spell)
  warn(c(pooling(described, options), result$warnings))
  result
}

# A formula stands before its data frame, so R hands one of the two over among the options.
given_data <- function(data, dots, data_code, dots_code) {
  first <- match(TRUE, (names(dots) %||% character(length(dots))) %in% c("", "formula"))
  if (inherits(data, "formula")) {
    frame <- if (!is.na(first)) dots[[first]]
    others <- dots[setdiff(seq_along(dots), first)]
    list(formula = data, data = frame, code = if (!is.na(first)) dots_code[[first]], options = others)
  } else if (!is.na(first) && inherits(dots[[first]], "formula")) {
    list(formula = dots[[first]], data = data, code = data_code, options = dots[-first])
  } else {
    list(data = data, code = data_code, options = dots)
  }
}

data_source <- function(given, analysis, options) {
  data <- given$data
  if (!is.null(given$formula)) {
    parts <- formula_data(given$formula, data, analysis, options)
    return(frame_source(parts$frame, given$code, analysis, parts$options))
  }
  if (is.character(data) && length(data) > 0 && !anyNA(data)) {
    return(list(arguments = sub("^-", "./-", expanded_paths(as_utf8(data))), input = character(), options = options))
  }
  if (inherits(data, "Surv")) {
    data <- structure(list(surv = data), class = "data.frame", row.names = seq_len(nrow(data)))
  }
  if (!is.data.frame(data)) {
    fail("The data must be a data frame, a formula, a Surv object, or the paths of files.")
  }
  frame_source(data, given$code, analysis, options)
}

frame_source <- function(frame, code, analysis, options) {
  frame <- as.list(frame)
  expanded <- expand_surv(frame)
  columns <- Map(plain_column, expanded$frame, names(expanded$frame))
  named <- is.language(code) && grepl("^[[:alpha:]][[:alnum:]._:$]{0,40}$", deparse1(code))
  name <- if (named) as_utf8(deparse1(code)) else "the data frame"
  units <- column_units(columns)
  later <- list(`header-row` = 1, `stdin-name` = name, `time-unit` = paste(names(units), units, sep = "="))
  # A plug-in may have taken the name of an option that the first release lacked.
  later <- later[vapply(names(later), is_shared, NA, analysis = analysis)]
  list(
    arguments = csv_on_standard_input,
    options = c(later, expanded$options, labelled_options(analysis, options, frame)),
    input = csv_lines(columns), frame = frame, columns = columns, name = name
  )
}

# Returns the answer as JSON, with its text as "words".
run_analysis <- function(command, arguments, input, spell) {
  in_private_folder(function(folder) {
    file <- file.path(folder, "answer.txt")
    printed <- run_command(command, c(arguments, "--format=json", paste0("--output=", as_utf8(file))), input, spell)
    if (!file.exists(file)) {
      fail("The command gave no result, but printed:\n", printed)
    }
    c(jsonlite::parse_json(printed), words = sub("\n+$", "", read_text(file)))
  })
}

new_result <- function(answer, frame, options, spell) {
  kinds <- c("read", "warnings", "findings", "notes", "assumptions")
  sentences <- lapply(answer[kinds], function(texts) vapply(texts, spell, ""))
  charts <- by_name(answer[["charts"]] %||% answer[names(answer) == "chart"], "id")
  tables <- answer_tables(answer, frame)
  structure(
    c(list(analysis = answer$analysis, input = lapply(answer$input, as.double), tables = tables), sentences),
    words = spell(answer$words),
    main_table = intersect(c(answer$main_table, names(tables)), names(tables))[1],
    charts = lapply(charts[order(!names(charts) %in% options[["table"]])], chart_frames),
    class = "npi_result"
  )
}

# The command has a note on this, which whoever goes straight to the tables would miss.
pooling <- function(analysis, options) {
  if (!analysis$uses_groups && !is.null(options[["group"]])) {
    paste0(analysis$name, " pools the groups. For an answer for each, use by = \"", options[["group"]], "\".")
  }
}
