# Turns a Surv object into plain columns, and the options that name them.

# Returns the columns of a data frame with its Surv column, if it has one, replaced, and the options.
expand_surv <- function(frame) {
  is_surv <- vapply(frame, inherits, NA, "Surv")
  if (!any(is_surv)) {
    return(list(frame = frame, options = list()))
  }
  if (sum(is_surv) > 1) {
    fail("The data have several Surv columns: ", toString(names(frame)[is_surv]), ". Keep one.")
  }
  surv <- frame[[which(is_surv)]]
  columns <- with_surv_units(surv_columns(surv), surv)
  others <- frame[!is_surv]
  wanted <- replace(names(columns), names(columns) == "time", attr(surv, "time_header") %||% "time")
  headers <- make.unique(c(names(others), wanted))[length(others) + seq_along(columns)]
  options <- structure(as.list(headers), names = names(columns))
  if (!is.null(options$mode)) {
    # Otherwise the command might take another column for the status, or a state such as "withdrawn" for censoring.
    options <- c(options, list(status = options$mode, failed = attr(surv, "states")))
  }
  list(frame = c(structure(columns, names = headers), others), options = options)
}

# Surv() keeps only the numbers of its times, but it remembers their attributes.
with_surv_units <- function(columns, surv) {
  times <- intersect(names(columns), c("entry", "time", "lower", "upper"))
  given <- attr(surv, "inputAttributes")[c("time", "time2")]
  units <- unique(unlist(lapply(given, surv_units, unlist(columns[times], use.names = FALSE))))
  if (length(units) > 1) {
    refuse("Surv() has kept only the numbers of these times, which have several units. Convert them to one unit first.")
  }
  if (length(units) == 1) {
    columns[times] <- lapply(columns[times], .difftime, units)
  }
  columns
}

surv_units <- function(attributes, times) {
  classes <- setdiff(attributes[["class"]], idle_classes)
  if (isTRUE(attributes[["units"]] %in% c("secs", "mins", "hours", "days", "weeks"))) {
    return(attributes[["units"]])
  }
  if (any(c("Duration", "Interval") %in% classes)) {
    return("secs")
  }
  if (length(classes) > 0 && !"haven_labelled" %in% classes) {
    refuse("Surv() has kept only some numbers of the class ", classes[1], ". Convert the times to plain numbers first.")
  }
  labels <- attributes[["labels"]]
  code <- labels[labels %in% times][1]
  if (!is.null(code) && !is.na(code)) {
    refuse("The time ", code, " has the label \"", names(code), "\". Make it NA, or remove the labels.")
  }
  NULL
}

# Returns columns that are named after their options.
surv_columns <- function(surv) {
  type <- attr(surv, "type")
  cells <- unclass(surv)
  time <- unname(cells[, 1])
  second <- unname(cells[, 2])
  code <- unname(cells[, ncol(cells)])
  status <- c("censored", "failed")[code + 1]
  switch(type,
    right = list(time = time, status = status),
    counting = list(entry = time, time = second, status = status),
    mright = list(time = time, mode = surv_modes(surv, code)),
    mcounting = list(entry = time, time = second, mode = surv_modes(surv, code)),
    left = list(lower = ifelse(code == 1, time, 0), upper = ifelse(is.na(code), NA, time)),
    # The codes 0 to 3 mean after the time, at it, by it, and between it and the second.
    interval = list(
      lower = ifelse(code == 2, 0, time),
      upper = ifelse(code == 0, Inf, ifelse(code == 3, second, time))
    ),
    fail("A Surv object of type \"", type, "\" is not supported.")
  )
}

surv_modes <- function(surv, code) {
  states <- attr(surv, "states")
  censored <- make.unique(c(tolower(states), "censored"))[length(states) + 1]
  c(censored, states)[code + 1]
}
