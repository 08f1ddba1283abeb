surv <- survival::Surv

test_that("right censoring gives the Kaplan-Meier estimate of survfit", {
  lung <- with(survival::lung, surv(time, status))
  curve <- npi("survival", lung)$tables$curve
  fit <- survival::survfit(lung ~ 1)
  expect_equal(curve$time[-1], fit$time)
  expect_equal(curve$kaplan_meier[-1], fit$surv)
})

test_that("a Surv column wins over the columns beside it", {
  data <- data.frame(time = 9, status = 1, group = c("a", "a", "b"))
  data$y <- surv(1:3, c(1, 0, 1))
  expect_identical(times(data), c(1, 2, 3))
  groups <- npi("compare", data)$tables$groups
  expect_identical(groups$failures[order(groups$group)], c(1, 1))
  data$z <- data$y
  expect_error(times(data), "y, z")
})

test_that("the first state is censoring and all others are modes, whatever they are called", {
  states <- c("none", "withdrawn", "a, b", "Censored")
  data <- data.frame(status = 0, y = surv(1:6, factor(states[c(1, 2, 2, 3, 4, 1)], states)))
  result <- npi("risks", data)
  expect_identical(result$input$censored, 2)
  expect_identical(result$tables$causes$failures[match(states[-1], result$tables$causes$mode)], c(2, 1, 1))
})

test_that("a missing status is refused", {
  expect_error(times(surv(1:3, c(1, NA, 0))), "row 2,", class = "npi_refusal")
  expect_error(times(surv(1:3, factor(c("no", NA, "seal")))), "row 2,", class = "npi_refusal")
})

test_that("delayed entry and inspections become columns and options", {
  expect_source <- function(data, lines, options) {
    expanded <- expand_surv(list(data))
    expect_identical(list(csv_lines(expanded$frame), expanded$options), list(lines, options))
  }
  expect_source(
    surv(c(0, 2), c(5, 7), c(1, 0)), c("entry,time,status", "0,5,failed", "2,7,censored"),
    list(entry = "entry", time = "time", status = "status")
  )
  expect_source(
    surv(c(0, 2), c(5, 7), factor(c("seal", "no"))), c("entry,time,mode", "0,5,seal", "2,7,censored"),
    list(entry = "entry", time = "time", mode = "mode", status = "mode", failed = "seal")
  )
  bounds <- list(lower = "lower", upper = "upper")
  expect_source(surv(c(5, 7, 9), c(1, 0, NA), type = "left"), c("lower,upper", "5,5", "0,7", "NA,NA"), bounds)
  intervals <- c("lower,upper", "1,Inf", "2,2", "0,3", "4,6", "NA,NA")
  expect_source(surv(c(1, 2, NA, 4, NA), c(NA, 2, 3, 6, NA), type = "interval2"), intervals, bounds)
  expect_source(surv(1:5, c(9, 9, 9, 6, 9), c(0:3, NA), type = "interval"), intervals, bounds)
})

test_that("start-stop rows give the tables of the plain columns", {
  columns <- survival::heart[c("start", "stop", "event")]
  plain <- npi("survival", columns, entry = "start", time = "stop", status = "event")
  expect_equal(plain$input$entered_late, sum(columns$start > 0))
  expect_identical(npi("survival", with(survival::heart, surv(start, stop, event)))$tables, plain$tables)
})

test_that("intervals give the tables of the plain columns", {
  plain <- npi("survival", data.frame(lower = c(1, 2, 0, 4), upper = c(Inf, 2, 3, 6)))
  expect_identical(c(plain$input$left_censored, plain$input$interval_censored), c(1, 1))
  expect_identical(npi("survival", surv(c(1, 2, NA, 4), c(NA, 2, 3, 6), type = "interval2"))$tables, plain$tables)
})
