# Runs an analysis, and makes its result.

npi <- function(analysis, data, ...) {
  if (!is.character(analysis) || length(analysis) != 1 || is.na(analysis)) {
    fail("The analysis must be one name, such as \"risks\". The data come second.")
  }
  source <- data_source(data)
  command <- find_command()
  arguments <- c(analysis, source$arguments, option_arguments(command, analysis, c(source$options, list(...))))
  call <- list(command = command, arguments = arguments, input = source$input, factors = source$factors)
  run <- run_call(call, "txt")
  answer <- run$answer
  sentences <- lapply(answer[c("read", "warnings", "findings", "notes", "assumptions")], as.character)
  warn(sentences$warnings)
  # Drawing the chart must not write the caller's files again.
  call$arguments <- arguments[!startsWith(arguments, "--output=")]
  call$tables <- run$tables
  structure(
    c(list(analysis = answer$analysis, input = lapply(answer$input, as.double), tables = run$tables), sentences),
    words = sub("\n+$", "", utf8_text(run$bytes)), call = call, class = "npi_result"
  )
}

data_source <- function(data) {
  if (is.character(data) && length(data) > 0 && !anyNA(data)) {
    return(list(arguments = sub("^-", "./-", as_utf8(path.expand(data))), input = character()))
  }
  if (inherits(data, "Surv")) {
    data <- structure(list(surv = data), class = "data.frame", row.names = seq_len(nrow(data)))
  }
  if (!is.data.frame(data)) {
    fail("The data must be a data frame, a Surv object, or the paths of files.")
  }
  expanded <- expand_surv(data)
  list(
    arguments = c("-", "--delimiter=comma", "--decimal=point", "--encoding=UTF-8"),
    options = expanded$options,
    input = csv_lines(expanded$frame),
    factors = lapply(Filter(is.factor, as.list(data)), `[`, 0)
  )
}

# Returns the answer as JSON, its tables, and the answer in the format of an extension.
run_call <- function(call, extension) {
  in_private_folder(function(folder) {
    file <- file.path(folder, paste0("answer.", extension))
    arguments <- c(call$arguments, "--format=json", paste0("--output=", as_utf8(file)))
    printed <- run_command(call$command, arguments, call$input)
    if (!file.exists(file)) {
      fail("The command gave no result, but printed:\n", printed)
    }
    answer <- jsonlite::parse_json(printed)
    list(answer = answer, tables = answer_tables(answer, as.list(call$factors)), bytes = read_bytes(file))
  })
}

warn <- function(sentences) {
  for (sentence in sentences) {
    warning(warningCondition(sentence, class = "npi_warning"))
  }
}
