# Returns what a plot writes, from a PDF that keeps each text whole.
drawn <- function(...) {
  file <- withr::local_tempfile()
  withr::with_pdf(file, plot(...), compress = FALSE, useKerning = FALSE)
  sub(".*?[(](.*)[)] Tj$", "\\1", grep("[)] Tj$", readLines(file, warn = FALSE), value = TRUE, useBytes = TRUE))
}

test_that("plot takes a chart and the usual arguments, and needs no second run", {
  result <- npi("risks", checkout("examples", "appliances.csv"))
  withr::local_envvar(NPI = "absent")
  expect_true("FM9" %in% drawn(result))
  texts <- drawn(result, chart = "curve", main = "Lung", xlab = "Age", xlim = c(0, 70))
  expect_true(all(c("Lung", "Age", "70") %in% texts))
  expect_false("FM9" %in% texts)
  expect_error(plot(result, chart = "none"), "This result has causes", class = "npi_refusal")

  bars <- ggplot2::layer_data(ggplot2::autoplot(result), length(ggplot2::autoplot(result)$layers))
  expect_equal(sort(bars$xmax), sort(result$tables$causes$upper), tolerance = 1e-6)
})

test_that("the first page is a picture only", {
  file <- withr::local_tempfile(fileext = ".svg")
  expect_error(plot(npi("risks", few, chart = "report", output = file)), "has no chart")
  expect_true(file.exists(file))
})

test_that("every kind of chart is drawn in both ways", {
  file <- checkout("examples", "appliances-groups.csv")
  results <- list(
    npi("risks", file, by = "group"), npi("compare", file), npi("survival", file, scale = "weibull"),
    npi("forecast", checkout("examples", "bearing-cages.csv"), next_ = 300), npi("echo", few, draw = "Own")
  )
  withr::local_pdf(NULL)
  for (result in results) {
    for (chart in attr(result, "charts")) {
      expect_true(chart$x$label %in% gsub("\\", "", drawn(result, chart$id), fixed = TRUE))
      expect_silent(print(ggplot2::autoplot(result, chart$id)))
    }
  }
  expect_true("Own" %in% drawn(results[[5]]))
})
