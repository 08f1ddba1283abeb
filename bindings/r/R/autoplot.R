# Makes a ggplot of a chart. Series map to colour and fill, kinds of band to alpha, and kinds of line to linetype.

autoplot_result <- function(object, chart = NULL, ...) {
  chart <- chosen_chart(object, chart)
  ggplot2::ggplot() +
    lapply(chart$layers, gg_layer, chart) +
    gg_series(chart) +
    gg_kinds(chart) +
    gg_axes(chart) +
    ggplot2::labs(
      title = wrapped(chart$title), subtitle = chart_caption(chart), x = chart$x$label, y = wrapped(chart$y$label, 50),
      colour = chart$legend, fill = chart$legend, alpha = NULL, linetype = NULL
    ) +
    if (length(chart$panels) > 1) ggplot2::facet_wrap("panel", scales = if (chart$kind == "bars") "free_y" else "fixed")
}

gg_layer <- function(layer, chart) {
  rows <- layer$rows
  rows$panel <- factor(rows$panel, chart$panels)
  rows$series <- factor(rows$series, names(chart$colours))
  rows$layer <- layer_key(layer)
  rows$piece <- paste(rows$series, rows[["piece"]])
  if (layer$geom == "range") {
    rows$name <- factor(rows$name, rev(bar_names(chart)))
  }
  # The aesthetics name columns. A layer with a colour of its own maps none to the series.
  add <- function(geom, paint, aesthetics, ...) {
    mapped <- c(aesthetics, if (is.null(layer$colour)) structure(rep("series", length(paint)), names = paint))
    fixed <- if (!is.null(layer$colour)) structure(rep(list(layer$colour), length(paint)), names = paint)
    do.call(geom, c(list(mapping = do.call(ggplot2::aes, lapply(mapped, as.name)), data = rows, ...), fixed))
  }
  label <- function(aesthetics, ...) {
    add(ggplot2::geom_text, NULL, c(aesthetics, label = "text"), size = 3, hjust = -0.1, na.rm = TRUE, ...)
  }
  band <- c(ymin = "lower", ymax = "upper", alpha = "layer")
  switch(layer$geom,
    ribbon = add(
      ggplot2::geom_ribbon, c("fill", if (is_outlined(layer)) "colour"), c(x = "x", band, group = "piece")
    ),
    rect = add(ggplot2::geom_rect, "fill", c(xmin = "x", xmax = "x_end", band)),
    line = add(ggplot2::geom_path, "colour", c(x = "x", y = "y", group = "piece", linetype = "layer")),
    point = add(ggplot2::geom_point, "colour", c(x = "x", y = "y"), shape = 3, show.legend = FALSE),
    text = label(c(x = "x", y = "y"), vjust = -0.4),
    hline = list(
      add(ggplot2::geom_hline, "colour", c(yintercept = "y"), linetype = 1 + layer$dashed, show.legend = FALSE),
      label(c(y = "y"), x = -Inf, vjust = -0.4)
    ),
    vline = list(
      add(ggplot2::geom_vline, "colour", c(xintercept = "x"), linetype = 1 + layer$dashed, show.legend = FALSE),
      label(c(x = "x"), y = Inf, vjust = 1.4)
    ),
    range = add(
      ggplot2::geom_crossbar, c("fill", "colour"),
      c(y = "name", x = "lower", xmin = "lower", xmax = "upper", alpha = "layer"),
      width = 0.6, linewidth = 0.2, position = ggplot2::position_dodge(-0.6), orientation = "y", key_glyph = "polygon"
    )
  )
}

layer_key <- function(layer) {
  if (nzchar(layer$label %||% "")) wrapped(layer$label, 28) else layer$id
}

gg_series <- function(chart) {
  # Names would not do for the values, as that of a lone series is empty.
  ggplot2::scale_discrete_manual(
    c("colour", "fill"),
    values = unname(chart$colours), limits = names(chart$colours),
    guide = if (has_several_series(chart)) "legend" else "none"
  )
}

gg_kinds <- function(chart) {
  scale <- function(aesthetic, geoms, value) {
    layers <- Filter(function(layer) layer$geom %in% geoms, chart$layers)
    values <- structure(vapply(layers, value, 0), names = vapply(layers, layer_key, ""))
    labelled <- vapply(layers, function(layer) nzchar(layer$label %||% ""), NA) & length(chart$layers) > 1
    if (length(layers) > 0) {
      ggplot2::scale_discrete_manual(
        aesthetic,
        values = values[!duplicated(names(values))], breaks = unique(names(values)[labelled]),
        guide = if (any(labelled)) "legend" else "none"
      )
    }
  }
  list(
    scale("alpha", c("ribbon", "rect", "range"), function(layer) as.double(layer$alpha)),
    scale("linetype", "line", function(layer) 1 + layer$dashed)
  )
}

gg_axes <- function(chart) {
  list(
    if (chart$x$scale == "log") ggplot2::scale_x_log10(),
    switch(chart$y$scale,
      log = ggplot2::scale_y_log10(),
      weibull = ggplot2::scale_y_continuous(
        trans = scales::trans_new("weibull", weibull_paper, function(place) -expm1(-exp(place))),
        breaks = weibull_ticks, labels = percent, minor_breaks = NULL
      )
    ),
    ggplot2::coord_cartesian(chart_limits(chart$x), chart_limits(chart$y))
  )
}
