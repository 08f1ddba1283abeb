lung <- survival::lung

test_that("a formula gives the log-rank test of survdiff, and groups that merge with the data", {
  result <- npi("compare", Surv(time, status) ~ sex, data = lung)
  peer <- survival::survdiff(survival::Surv(time, status) ~ sex, data = lung)
  expect_equal(result$tables$verdicts$p_value[1], pchisq(peer$chisq, 1, lower.tail = FALSE))
  expect_identical(nrow(merge(lung, as.data.frame(result), by.x = "sex", by.y = "group")), nrow(lung))
  expect_match(result$read[1], "from lung")
  expect_identical(generics::tidy(result, table = "curve"), tibble::as_tibble(result$tables$curve))
  expect_error(as.data.frame(result, table = "curve_confidence"), "run the analysis with table")
})

test_that("groups become subsets where they would be pooled", {
  curve <- as.data.frame(npi("survival", Surv(time, status) ~ sex, lung, table = "curve_confidence"))
  fit <- survival::survfit(survival::Surv(time, status) ~ sex, data = lung)
  expect_equal(curve$kaplan_meier[curve$time > 0], fit$surv)
  expect_true(all(curve$confidence_lower <= curve$lower))
  expect_warning(npi("survival", transform(few, lot = 1:3), group = "lot"), "use by = \"lot\"", class = "npi_warning")
})

test_that("terms are crossed, strata are subsets, and other columns count only if an option names them", {
  data <- data.frame(hours = 1:8, dead = 1, a = 1:2, b = rep(c("x", "y"), each = 2), site = rep(1:2, each = 4))
  data$count <- 5
  result <- npi("compare", Surv(hours, dead) ~ a + b + strata(site), data, at = 2)
  expect_setequal(as.character(result$tables$groups$group), c("1, x", "1, y", "2, x", "2, y"))
  expect_identical(unique(result$tables$groups$by), 1:2)
  expect_identical(result$input$units, 8)
  expect_match(toString(result$findings), "hours")
  expect_identical(npi("survival", Surv(hours, dead) ~ 1, data, count = "count")$input$units, 40)
})

test_that("a formula that would be misread is refused", {
  expect_error(npi("compare", time ~ sex, lung), "needs a Surv")
  expect_error(npi("compare", Surv(time, status) ~ sex + cluster(inst), lung), "no use for cluster")
  expect_error(npi("compare", Surv(time, status) ~ sex, lung, group = "inst"), "already gives")
  expect_error(npi("compare", Surv(meal.cal, status) ~ sex, lung), "^lung, row 3,.*skip_incomplete = TRUE")
})
