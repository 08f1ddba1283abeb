# Checks what only R can see of the data. Whether it matters depends on the reading, so the command is asked for that.

check_meanings <- function(command, analysis, source, spell) {
  unknown <- vapply(source$columns, has_unknown_class, NA)
  bare <- lapply(source$frame[names(source$columns)], codes_without_labels)
  told <- any(c("censored", "failed", "uncensored") %in% names(source$options))
  if (any(unknown) || (!told && any(lengths(bare) > 0))) {
    sections <- vapply(analysis$options[names(source$options)], function(option) option$section %||% "", "")
    arguments <- c(source$arguments, option_arguments(analysis, source$options[sections == "input"]))
    read <- inspected(command, arguments, source$input, spell)$columns
    for (i in seq_along(read)[vapply(read, `[[`, NA, "used")]) {
      check_column(source$columns[i], read[[i]]$role %||% "", if (!told) bare[[i]])
    }
  }
  for (surv in Filter(function(column) inherits(column, "Surv"), source$frame)) {
    check_event_labels(command, surv)
  }
}

inspected <- function(command, arguments, input, spell = identity) {
  jsonlite::parse_json(run_command(command, c("inspect", arguments, "--format=json"), input, spell))
}

codes_without_labels <- function(column) {
  labels <- value_labels(column)
  codes <- if (!is.null(labels)) unique(as.vector(unclass(column))[!is.na(column)])
  if (any(codes %in% labels)) setdiff(codes, labels)
}

# The column comes in a list that names it.
check_column <- function(column, role, bare_codes) {
  if (has_unknown_class(column[[1]]) && !role %in% c("group", "by")) {
    refuse(
      "The column \"", names(column), "\" has the class ", class(column[[1]])[1], ", whose numbers may not mean what ",
      "they show. Convert it to numbers, dates, a difftime or a factor."
    )
  }
  # Beside "dead", a bare 1 would be read as one more way to fail.
  if (length(bare_codes) > 0 && role %in% c("status", "mode")) {
    refuse(
      "The column \"", names(column), "\" has labels, but none for ", toString(bare_codes),
      ". Label every value, or say which mean censored with `censored`."
    )
  }
}

# Surv() takes the greater code for the event, whatever its label says.
check_event_labels <- function(command, surv) {
  given <- attr(surv, "inputAttributes")[["event"]]
  labels <- given[["labels"]] %||% given[["value.labels"]]
  if (length(labels) == 0 || !attr(surv, "type") %in% c("right", "counting")) {
    return()
  }
  words <- with_labels(if (2 %in% labels && !0 %in% labels) 1:2 else 0:1, labels)
  pair <- csv_lines(list(time = 1:2, status = words))
  read <- tryCatch(inspected(command, csv_on_standard_input, pair)$statuses, npi_refusal = function(refusal) list())
  censored <- unlist(lapply(read, function(status) if (identical(status$meaning, "censored")) status$value))
  taken <- paste0("Surv() has taken \"", words[2], "\" for the event and \"", words[1], "\" for censoring.")
  if (identical(censored, words[2])) {
    refuse(taken, " Give it a condition, as in Surv(time, status == 0).")
  } else if (!identical(censored, words[1])) {
    warn(paste(taken, "To confirm or reverse that, give it a condition, as in Surv(time, status == 1)."))
  }
}
