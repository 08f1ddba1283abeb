# The charts of the command's JSON, as both ways of drawing need them. They know no analysis.

plain_grey <- "#555555"

# Returns a chart whose layers each have a data frame of rows, and whose colours are named by series.
chart_frames <- function(chart) {
  chart$panels <- as.character(chart$panels)
  chart$colours <- vapply(by_name(chart$series), `[[`, "", "colour")
  chart$layers <- lapply(Filter(function(layer) length(layer$rows) > 0, chart$layers), function(layer) {
    layer$rows <- list2DF(Map(function(name) {
      cells <- lapply(layer$rows, `[[`, name)
      unlist(replace(cells, lengths(cells) == 0, NA))
    }, names(layer$rows[[1]])))
    layer
  })
  chart[c("series", "at_risk")] <- NULL
  chart
}

chosen_chart <- function(result, id) {
  charts <- attr(result, "charts")
  if (length(charts) == 0) {
    refuse("This result of ", result$analysis, " has no chart.")
  }
  if (!is.null(id) && !isTRUE(id %in% names(charts))) {
    refuse("There is no chart \"", id[1], "\". This result has ", toString(names(charts)), ".")
  }
  charts[[id %||% 1]]
}

chart_caption <- function(chart) {
  words <- c(chart$caption, if (chart$omitted > 0) paste(chart$omitted, "more are not shown."))
  if (length(words) > 0) paste(words, collapse = " ")
}

chart_limits <- function(axis) {
  c(axis$from, axis$to)
}

# The bounds may be too close for their band to show without an edge.
is_outlined <- function(layer) {
  layer$id == "bounds"
}

has_several_series <- function(chart) {
  length(chart$colours) > 1
}

# Returns the names of the bars in some panels, from the top.
bar_names <- function(chart, panels = chart$panels) {
  unique(unlist(lapply(chart$layers, function(layer) {
    if (layer$geom == "range") layer$rows$name[layer$rows$panel %in% panels]
  })))
}

weibull_paper <- function(share) {
  log(-log1p(-pmin(pmax(share, 1e-300), 1 - 1e-16)))
}

weibull_ticks <- c(10^(-6:-2), 0.02, 0.05, 0.1, 0.2, 0.5, 0.9, 0.99, 0.999)

percent <- function(share) {
  sprintf("%g%%", 100 * share)
}

wrapped <- function(text, width = 65) {
  if (length(text) > 0) paste(strwrap(text, width), collapse = "\n")
}
