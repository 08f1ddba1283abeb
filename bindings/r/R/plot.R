# Draws a chart with base graphics.

plot.npi_result <- function(x, chart = NULL, main = NULL, col = NULL, lwd = 1.5, legend = NULL, ...) {
  chart <- chosen_chart(x, chart)
  if (!is.null(col)) {
    chart$colours[] <- rep_len(col, length(chart$colours))
  }
  several <- length(chart$panels) > 1
  title <- plot_title(chart, main, if (several) 80 else 55)
  # A single chart of curves leaves the parameters alone, so that lines and points can be added to it.
  if (several || chart$kind == "bars") {
    before <- graphics::par()[c(if (several) c("mfrow", "oma", "cex"), "mar")]
    on.exit(graphics::par(before))
    set_margins(chart, several)
  }
  for (panel in chart$panels) {
    open_panel(chart, panel, if (several) panel else title, list(...))
    for (layer in chart$layers) {
      draw_layer(chart, layer, panel, lwd)
    }
    if (panel == chart$panels[1]) {
      draw_legend(chart, legend %||% free_corner(chart), lwd)
    }
  }
  if (several) graphics::title(title, outer = TRUE)
  graphics::mtext(chart_caption(chart) %||% "", outer = several, line = 0.2, cex = 0.8)
  invisible(x)
}

# A last empty line leaves room for the caption.
plot_title <- function(chart, main, width) {
  title <- main %||% wrapped(chart$title, width)
  if (is.character(title) && !is.null(chart_caption(chart))) paste0(title, "\n") else title
}

set_margins <- function(chart, several) {
  if (several) graphics::par(mfrow = grDevices::n2mfrow(length(chart$panels)), oma = c(0, 0, 4, 0))
  longest <- max(0, graphics::strwidth(bar_names(chart), "inches")) / graphics::par("csi")
  graphics::par(mar = c(4.1, max(4.1, longest + 1.5), if (several) 2.1 else 4.1, 1.1))
}

open_panel <- function(chart, panel, title, given) {
  bars <- bar_names(chart, panel)
  settings <- utils::modifyList(list(
    x = NA, main = title, xlab = chart$x$label, ylab = wrapped(chart$y$label, 50) %||% "", las = 1,
    xlim = chart_limits(chart$x), ylim = chart_limits(chart$y) %||% c(max(1, length(bars)) + 0.5, 0.5),
    log = paste0(if (chart$x$scale == "log") "x", if (chart$y$scale == "log") "y", "")
  ), given)
  settings$ylim <- y_place(chart, settings$ylim)
  if (chart$y$scale %in% c("names", "weibull")) {
    settings$yaxt <- "n"
  }
  do.call(graphics::plot.default, c(settings, y = NA), quote = TRUE)
  if (chart$y$scale == "weibull") {
    graphics::axis(2, weibull_paper(weibull_ticks), percent(weibull_ticks), las = 1)
  } else if (length(bars) > 0) {
    graphics::axis(2, seq_along(bars), bars, las = 1, tick = FALSE, gap.axis = -1)
  }
}

y_place <- function(chart, y) {
  if (chart$y$scale == "weibull") weibull_paper(y) else y
}

draw_layer <- function(chart, layer, panel, lwd) {
  rows <- layer$rows[layer$rows$panel == panel, , drop = FALSE]
  if (layer$geom == "range") {
    rows <- cbind(rows, bar_places(rows, bar_names(chart, panel)))
  }
  for (piece in split(rows, paste(rows$series, rows[["piece"]]))) {
    colour <- layer$colour %||% chart$colours[match(piece$series[1], names(chart$colours))]
    draw_piece(layer, piece, function(y) y_place(chart, y), if (is.na(colour)) plain_grey else colour, lwd)
  }
}

# Series that share a name share its row, one below another.
bar_places <- function(rows, names) {
  place <- match(rows$name, names)
  height <- 0.6 / stats::ave(place, place, FUN = length)
  top <- place - 0.3 + height * (stats::ave(place, place, FUN = seq_along) - 1)
  data.frame(top = top, bottom = top + height)
}

draw_piece <- function(layer, rows, y, colour, lwd) {
  fill <- grDevices::adjustcolor(colour, layer$alpha %||% 1)
  edge <- if (is_outlined(layer)) colour else NA
  lty <- if (layer$dashed) 2 else 1
  x <- rows[["x"]]
  label <- function(x, y, adj) graphics::text(x, y, replace(rows$text, is.na(rows$text), ""), adj = adj, cex = 0.75)
  switch(layer$geom,
    ribbon = graphics::polygon(c(x, rev(x)), y(c(rows$lower, rev(rows$upper))), col = fill, border = edge),
    rect = graphics::rect(x, y(rows$lower), rows$x_end, y(rows$upper), col = fill, border = NA),
    range = graphics::rect(rows$lower, rows$bottom, rows$upper, rows$top, col = fill, border = fill),
    line = graphics::lines(x, y(rows$y), col = colour, lty = lty, lwd = lwd),
    point = graphics::points(x, y(rows$y), col = colour, pch = 3, cex = 0.7),
    text = label(x, y(rows$y), c(-0.1, -0.4)),
    hline = {
      graphics::abline(h = y(rows$y), col = colour, lty = lty)
      label(graphics::grconvertX(0.01, "npc"), y(rows$y), c(0, -0.4))
    },
    vline = {
      graphics::abline(v = x, col = colour, lty = lty)
      label(x, graphics::grconvertY(0.98, "npc"), c(-0.05, 1))
    }
  )
}

draw_legend <- function(chart, place, lwd) {
  series <- if (has_several_series(chart)) chart$colours
  layers <- Filter(function(layer) nzchar(layer$label %||% ""), chart$layers)
  if (isFALSE(place) || length(series) + length(layers) < 2) {
    return()
  }
  geoms <- c(rep("rect", length(series)), vapply(layers, `[[`, "", "geom"))
  is_area <- geoms %in% c("ribbon", "rect", "range")
  prefix <- if (is.null(chart$legend)) "" else paste0(chart$legend, ": ")
  graphics::legend(
    place,
    legend = c(paste0(prefix, names(series), recycle0 = TRUE), vapply(layers, `[[`, "", "label")),
    col = c(vapply(series, grDevices::adjustcolor, ""), vapply(layers, sample_colour, "", chart)),
    pch = ifelse(is_area, 15, ifelse(geoms == "point", 3, NA)), pt.cex = ifelse(is_area, 1.8, 0.8),
    lty = ifelse(is_area | geoms == "point", 0, 1 + c(logical(length(series)), vapply(layers, `[[`, NA, "dashed"))),
    lwd = lwd, cex = 0.8, bty = "n"
  )
}

sample_colour <- function(layer, chart) {
  colour <- layer$colour %||% if (length(chart$colours) == 1) chart$colours else plain_grey
  grDevices::adjustcolor(colour, if (layer$geom %in% c("ribbon", "rect", "range")) layer$alpha else 1)
}

# Falling curves leave the upper right free, rising ones the upper left, and sorted bars the lower right.
free_corner <- function(chart) {
  rows <- Find(function(layer) !is.null(layer$rows[["upper"]]), chart$layers)$rows
  if (chart$kind == "bars") {
    "bottomright"
  } else if (isTRUE(rows$upper[1] < rows$upper[nrow(rows)])) {
    "topleft"
  } else {
    "topright"
  }
}
