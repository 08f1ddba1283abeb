hours_of <- function(column) structure(list(hours = column), class = "data.frame", row.names = seq_along(column))

test_that("a span of time is named by its own unit, whatever its header says", {
  said <- function(column, at) npi("survival", hours_of(column), at = at)$findings[1]
  expect_match(said(as.difftime(c(2, 4), units = "days"), 3), "beyond 3 days")
  expect_match(said(lubridate::dminutes(1:2), 90), "beyond 90 seconds")
  expect_match(said(lubridate::years(1:2) + months(6), 20), "beyond 20 months")
  expect_match(npi("survival", survival::Surv(as.difftime(1:2, units = "weeks")), at = 3)$findings[1], "3 weeks")
})

test_that("a period or an interval keeps all its parts", {
  expect_identical(times(hours_of(lubridate::days(1:2) + lubridate::hours(12))), c(1.5, 2.5))
  expect_identical(times(hours_of(lubridate::interval(as.Date("2024-02-28"), as.Date("2024-03-01")))), 2)
  expect_error(times(hours_of(months(1) + lubridate::days(2))), "mixes months")
})

test_that("times in two units, or in a class that is not known, are refused", {
  late <- data.frame(entry = as.difftime(6, units = "hours"), time = as.difftime(9, units = "days"))
  expect_error(times(late, entry = "entry"), "several units", class = "npi_refusal")
  expect_error(times(hours_of(structure(c(1, 2), class = "fortnights"))), "\"hours\" has the class fortnights")
  odd <- data.frame(time = 1:2, status = "failed", weight = ts(c(70, 80)))
  expect_identical(times(odd), c(1, 2))
  expect_error(times(odd, time = "weight"), "has the class ts")
})

test_that("Surv hides no class of its times", {
  said <- function(hours) npi("survival", Surv(hours) ~ 1, at = 90)$findings[1]
  expect_match(said(lubridate::dminutes(1:2)), "beyond 90 seconds")
  hours <- as.difftime(2:3, units = "days")
  expect_match(npi("survival", Surv(c(0, 0), hours, c(1, 1)) ~ 1, at = 1)$findings[1], "beyond 1 day")
  expect_error(said(lubridate::hours(1:2)), "class Period")
  expect_error(said(structure(c(1, 2), class = "fortnights")), "class fortnights")
  expect_error(said(haven::labelled(c(1, 999), c(unknown = 999))), "999 has the label \"unknown\"")
})

test_that("labels say what a code means", {
  data <- data.frame(time = 1:3)
  data$status <- haven::labelled(c(0, 1, 1), c(dead = 0, alive = 1))
  expect_identical(npi("survival", data)$input$failures, 1)
  expect_identical(npi("survival", data, failed = 0)$input$failures, 1)
  expect_identical(times(data, where = list(status = 1)), c(2, 3))
  expect_error(npi("survival", survival::Surv(time, status) ~ 1, data), "taken \"alive\" for the event")
  data$status <- haven::labelled(c(2, 1, 1), c(yes = 1, no = 2))
  expect_error(npi("survival", Surv(time, status) ~ 1, data), "taken \"no\" for the event")
  data$status <- haven::labelled(c(0, 1, 1), c(alive = 0, dead = 1))
  expect_identical(expect_silent(npi("survival", Surv(time, status) ~ 1, data))$input$failures, 2)
  data$status <- haven::labelled(c(0, 1, 1), c(marw = 0, byw = 1))
  expect_identical(npi("survival", data, censored = 1)$input$failures, 1)
  expect_warning(npi("survival", Surv(time, status) ~ 1, data), "taken \"byw\"", class = "npi_warning")
  data$status <- haven::labelled(c(0, 1, 1), c(dead = 0))
  expect_error(npi("survival", data), "none for 1", class = "npi_refusal")
})

test_that("the last day ends in the zone of the data", {
  moments <- function(...) as.POSIXct(c(...), tz = "America/New_York")
  data <- data.frame(a = moments("2024-03-01 09:00"), b = moments("2024-03-20 21:00", "2024-03-21 00:30"))
  read <- npi("survival", data, start = "a", end = "b", as_of = moments("2024-03-20"))$input
  expect_identical(c(read$failures, read$censored), c(1, 1))
})

test_that("a header that is a number is no unit", {
  data <- data.frame(`5` = c(3, 4, 9), x = c("failed", "censored", "failed"), check.names = FALSE)
  expect_identical(times(data, time = 1, status = 2), c(3, 4, 9))
})

test_that("groups and subsets keep their type", {
  lots <- list(c(2L, 10L), c(TRUE, FALSE), as.Date("2024-01-01") + 0:1, haven::labelled(1:2, c(old = 1L, new = 2L)))
  for (lot in lots) {
    data <- data.frame(time = 1:4)
    data$lot <- lot[c(1, 2, 1, 2)]
    groups <- npi("compare", data, group = "lot")$tables$groups$group
    expect_identical(groups[order(groups)], lot[order(lot)])
  }
  expect_setequal(npi("compare", transform(few, group = c(1.5, 2, NA)))$tables$groups$group, c(1.5, 2, NA))
  expect_identical(unique(npi("survival", transform(few, lot = 0.1), by = "lot")$tables$curve$by), 0.1)
})
