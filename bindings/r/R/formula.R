# Turns a formula such as Surv(time, status) ~ sex + strata(site) into a data frame and options.

# The frame has only what the formula or an option names, so that no other column can gain a role by its header.
formula_data <- function(formula, data, analysis, options) {
  if (!is.null(data) && !is.data.frame(data)) {
    fail("With a formula, the data must be a data frame.")
  }
  if (length(formula) != 3) {
    fail("The formula needs a Surv object on its left, as in Surv(time, status) ~ group.")
  }
  scope <- new.env(parent = environment(formula))
  if (!exists("Surv", scope) && requireNamespace("survival", quietly = TRUE)) {
    scope$Surv <- survival::Surv # nolint: object_name_linter.
  }
  value <- function(expression) eval(expression, data, scope)
  surv <- response(formula[[2]], value)
  terms <- formula_terms(formula[[3]])
  is_stratum <- vapply(terms, is_call_of, NA, "strata")
  strata <- unlist(lapply(terms[is_stratum], function(term) as.list(term)[-1]))
  roles <- if (analysis$uses_groups) {
    list(group = terms[!is_stratum], by = strata)
  } else {
    list(by = c(terms[!is_stratum], strata))
  }
  columns <- as.list(data)[names(data) %in% named_columns(analysis, options)]
  roles <- lapply(Filter(length, roles), crossed, value, nrow(surv))
  for (role in names(roles)) {
    if (role %in% names(options)) {
      fail("The formula already gives `", role, "`. Leave out one of the two.")
    }
    columns[names(roles[[role]])] <- roles[[role]]
    options[[role]] <- names(roles[[role]])
  }
  frame <- structure(c(list(.surv = surv), columns), class = "data.frame", row.names = seq_len(nrow(surv)))
  list(frame = frame, options = options)
}

# The header of the times may say their unit, so the Surv object takes it along.
response <- function(expression, value) {
  surv <- value(expression)
  if (!inherits(surv, "Surv")) {
    fail("The formula needs a Surv object on its left, as in Surv(time, status) ~ group.")
  }
  if (is_call_of(expression, "Surv")) {
    given <- match.call(survival::Surv, expression)
    time <- if (endsWith(attr(surv, "type"), "counting")) given[["time2"]] else given[["time"]]
    attr(surv, "time_header") <- if (is.name(time)) as.character(time)
    # Of a second difftime, Surv() forgets even the units.
    second <- value(given[["time2"]])
    if (inherits(second, "difftime")) {
      attr(surv, "inputAttributes")$time2 <- attributes(second) # nolint: object_name_linter.
    }
  }
  surv
}

formula_terms <- function(side) {
  if (is_call_of(side, c("+", "*", ":", "("))) {
    return(unique(unlist(lapply(as.list(side)[-1], formula_terms))))
  }
  if (identical(side, 1)) {
    return(list())
  }
  specials <- c("-", "/", "^", "|", "%in%", "cluster", "offset", "frailty", "tt", "pspline", "ridge")
  if (identical(side, quote(.)) || is_call_of(side, specials)) {
    fail("NPI has no use for ", deparse1(side), " in a formula. Name the groups, and any strata(), with + between.")
  }
  list(side)
}

is_call_of <- function(expression, names) {
  is.call(expression) && sub("^survival::", "", deparse1(expression[[1]])) %in% names
}

# Returns one column, in a list that names it. Several terms give a factor of their combinations.
crossed <- function(terms, value, rows) {
  headers <- vapply(terms, deparse1, "")
  columns <- lapply(terms, value)
  if (any(lengths(columns) != rows)) {
    fail(headers[lengths(columns) != rows][1], " must have one value for each of the ", rows, " units.")
  }
  if (length(columns) > 1) {
    factors <- Map(function(column, header) {
      column <- plain_column(column, header)
      factor(as_text(column), unique(as_text(sort(column))))
    }, columns, headers)
    columns <- list(interaction(factors, sep = ", ", lex.order = TRUE, drop = TRUE))
  }
  structure(columns, names = toString(headers))
}

named_columns <- function(analysis, options) {
  unlist(Map(function(name, value) {
    option <- analysis$options[[name]]
    c(
      if (identical(option$kind, "column")) as_text(unlist(value)),
      if (identical(option$key, "column")) names(value) %||% sub("=.*", "", value)
    )
  }, names(options), options))
}
