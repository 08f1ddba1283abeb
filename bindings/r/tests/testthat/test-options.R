test_that("names, flags and NULL are translated", {
  expect_identical(
    echoed(a_flag = TRUE, in_ = "x", snake_case = "y", names = NULL),
    list(`a-flag` = "true", `in` = "x", snake_case = "y")
  )
  expect_identical(echoed(a.flag = FALSE, `in` = "x", names = character()), list(`in` = "x"))
})

test_that("any text arrives whole", {
  given <- c("a, b", "ends\\", "c\\,d", "-other", "--verbose", "-1", "$(x) 'y' \"z\" *", "@f", "\u00d6\u8ef8", "p=q")
  expect_identical(
    echoed(in_ = "one, two", names = given, sets = list("k, l" = given)),
    list(`in` = "one, two", names = given, sets = paste0("k, l=[", toString(given), "]"))
  )
  expect_identical(echoed(names = "a, b", sets = "k=a,b"), list(names = "a, b", sets = "k=[a, b]"))
})

test_that("numbers, dates, lists and names are translated", {
  withr::local_options(OutDec = ",", digits = 3, scipen = -5)
  expect_identical(
    echoed(
      in_ = as.Date("2025-12-31"), names = c(0.1 + 0.2, 1e5, Inf), range = list(1:2, c(3, 4.5)),
      sets = list("24" = "x", b = factor(c("y", "z"))), costs = c(a = 1.5, "b, c" = 2)
    ),
    list(
      `in` = "2025-12-31", names = c("0.30000000000000004", "100000", "Inf"), range = c("[1, 2]", "[3, 4.5]"),
      sets = c("24=[x]", "b=[y, z]"), costs = c("a=1.5", "b, c=2")
    )
  )
})

test_that("names are dropped where the option takes none", {
  expect_identical(npi("survival", few, at = quantile(few$time, c(0.25, 0.5)))$tables$at$time, c(1.5, 2))
})

test_that("a logical may be a value", {
  data <- data.frame(time = 1:3, status = c(TRUE, TRUE, FALSE))
  expect_identical(npi("survival", data, censored = TRUE)$input$censored, 2)
  expect_identical(npi("survival", data, failed = FALSE)$input$failures, 1)
})

test_that("what cannot be passed is refused", {
  expect_error(npi("risks", few, "seal"), "needs a name")
  expect_error(npi("risks", few, at = c(1, NA)), "missing")
  expect_error(npi("risks", few, at = as.difftime(1, units = "weeks")), "difftime")
  expect_error(npi("risks", few, merge = list("a=b" = "seal")), "equals sign")
  expect_error(npi("risks", few, merge = c(a = "seal", "shaft")), "needs a name")
})

test_that("each output is a file", {
  withr::local_dir(withr::local_tempdir())
  npi("risks", few, output = c("-o, b.csv", "c.json"))
  expect_setequal(list.files(), c("-o, b.csv", "c.json"))
})

test_that("a tilde is the home folder", {
  expect_identical(
    option_arguments(describe(find_command(), "risks"), list(output = c("~/x.csv", "a~b.csv"))),
    paste0("--output=", c(path.expand("~/x.csv"), "a~b.csv"))
  )
})

test_that("a long text is a string, its lines or a file", {
  file <- withr::local_tempfile(lines = "a, b")
  expect_identical(echoed(script = c("a, b", "c")), list(script = "a, b\nc"))
  expect_identical(echoed(script_file = file), list(script = "a, b\n"))
  expect_error(echoed(script = strrep("a", 40000)), "script_file")
})

test_that("messages spell options as R does", {
  cases <- read.delim(checkout("bindings", "spelling.tsv"), quote = "")
  expect_identical(vapply(cases$command, spelling(describe(find_command(), "risks")), "", USE.NAMES = FALSE), cases$r)
})

test_that("where selects rows", {
  expect_identical(times(few, where = list(mode = c("seal", "censored"))), c(1, 3))
})

test_that("a system's structure is a text or a file", {
  file <- checkout("examples", "six-components.txt")
  parts <- read.csv(checkout("examples", "parts.csv"))
  at <- npi("system", parts, structure = readLines(file), at = 10)$tables$at
  expect_equal(round(c(at$lower, at$upper), 3), c(0.4, 0.587))
  expect_identical(npi("system", parts, structure_file = file, at = 10)$tables$at, at)
})
