# Makes data frames of the tables in the command's JSON.

answer_tables <- function(answer, factors) {
  Map(function(rows, types) {
    list2DF(Map(function(name, type) {
      column <- typed_column(lapply(rows, `[[`, name), type)
      if (type == "text") as_factor_of(column, factors[order(names(factors) != name)]) else column
    }, names(types), types))
  }, answer$tables, answer$columns[names(answer$tables)])
}

# Counts are doubles too, as they may be too large for R's integers.
typed_column <- function(cells, type) {
  cells[lengths(cells) == 0] <- NA
  switch(type,
    text = as.character(unlist(cells)),
    boolean = as.logical(unlist(cells)),
    vapply(cells, as.double, 0)
  )
}

# Labels that are all levels of one factor of the data become that factor, and so keep its order.
as_factor_of <- function(labels, factors) {
  given <- unique(labels[!is.na(labels)])
  for (column in factors) {
    levels <- as_utf8(levels(column))
    if (length(given) > 0 && all(given %in% levels)) {
      return(factor(labels, levels, ordered = is.ordered(column)))
    }
  }
  labels
}
