test_that("a data frame and its file give the published bounds", {
  file <- checkout("examples", "appliances.csv")
  causes <- npi("risks", read.csv(file), keep = "FM9")$tables$causes
  expect_identical(causes$failures, c(17, 16))
  expect_equal(round(c(causes$lower[1], causes$upper[1]), 4), c(0.4358, 0.5804))
  expect_identical(npi("risks", file, keep = "FM9")$tables$causes, causes)
})

test_that("several files are groups", {
  withr::local_dir(withr::local_tempdir())
  writeLines(c("time", 1, 2), "-a b.csv")
  writeLines(c("time", 3), "\u00e9.csv")
  groups <- npi("compare", c("-a b.csv", "\u00e9.csv"))$tables$groups
  expect_identical(groups$units[match(c("-a b", "\u00e9"), groups$group)], c(2, 1))
})

test_that("doubles keep every bit", {
  values <- withr::with_seed(1, sort(10^runif(2000, -30, 30)))
  expect_identical(times(data.frame(time = values)), values)
})

test_that("labels stay text", {
  labels <- c("Inf", "1", "007", "a,b", "say \"x\"", "two\nlines", "\u00d6l \u8ef8", "=1+1", "'=2")
  expect_setequal(npi("compare", data.frame(time = 1:9, group = labels))$tables$groups$group, labels)
})

test_that("factors come back, and an unused level is no mode", {
  data <- data.frame(time = 1:3, mode = ordered(c("shaft", "seal", "shaft"), c("shaft", "unused", "seal")))
  causes <- npi("risks", data)$tables$causes
  expect_identical(causes$mode, data$mode[1:2])
  expect_identical(causes$upper, npi("risks", transform(data, mode = as.character(mode)))$tables$causes$upper)
  expect_identical(npi("risks", data, keep = "shaft")$tables$causes$mode, c("shaft", "other"))
  expect_identical(times(data.frame(time = factor(c(10, 5)))), c(5, 10))
})

test_that("dates and date-times give days, and a difftime keeps its units", {
  dates <- data.frame(a = as.Date("2024-02-28"), b = as.Date(c("2024-03-01", NA)))
  expect_identical(times(dates, start = "a", end = "b", as_of = as.Date("2024-03-09")), c(2, 10))
  # The clocks went forward in that night.
  berlin <- as.POSIXct(c("2024-03-30 12:00:00", "2024-03-31 13:00:00.1"), tz = "Europe/Berlin")
  expect_identical(times(data.frame(a = berlin[1], b = berlin[2]), start = "a", end = "b"), 86400100 / 86400000)
  expect_identical(times(data.frame(time = as.difftime(c(6, 72), units = "hours"))), c(6, 72))
})

test_that("a missing or infinite time is never lost", {
  expect_error(times(data.frame(time = c(1, NA, 3))), "row 2,", class = "npi_refusal")
  expect_error(times(data.frame(time = c(1, NaN, 3))), "row 2,", class = "npi_refusal")
  expect_error(times(data.frame(time = c(1, Inf))), "Inf", class = "npi_refusal")
})

test_that("missing values, row names and odd columns may stand beside the data", {
  data <- data.frame(time = c(1, 2, NA), mode = c("seal", NA, "seal"), withdrawn = c(NA, 2, 0))
  row.names(data) <- letters[1:3]
  data$tags <- list(1:2, NULL, "x")
  data$scores <- matrix(1:6, 3)
  expect_identical(npi("risks", data, skip_incomplete = TRUE)$input, list(units = 4, failures = 1, censored = 3))
})

test_that("what is not data is refused", {
  expect_error(times(1:3), "data frame")
  expect_error(npi(few, "risks"), "come second")
  expect_error(times(structure(few, names = 1:2)), "need names")
  expect_error(times(data.frame(time = 1, mode = "\xd6l")), "iconv")
})

test_that("text survives in any locale", {
  check <- function(locale, mode, given = mode) {
    withr::local_locale(LC_CTYPE = locale)
    expect_identical(Sys.getlocale("LC_CTYPE"), locale)
    data <- data.frame(time = c(1.5, 2.5, 3), mode = c(given, given, "b"))
    causes <- npi("risks", data, keep = given, uncensored = TRUE)$tables$causes
    expect_identical(causes$mode, c(mode, "other"))
  }
  check("C", "\u00d6l \u8ef8")
  check("C", "\u00d6l", given = rawToChar(as.raw(c(0xc3, 0x96, 0x6c))))
  check("de_DE.ISO-8859-1", "\u00d6l", given = rawToChar(as.raw(c(0xd6, 0x6c))))
  check("de_DE.ISO-8859-1", "\u8ef8")
  check("C.UTF-8", "\u00d6l", given = iconv("\u00d6l", "UTF-8", "latin1"))
})
