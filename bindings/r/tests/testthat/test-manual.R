test_that("the manual prints what it shows", {
  page <- paste(readLines(checkout("docs", "r-and-python.md"), encoding = "UTF-8"), collapse = "\n")
  blocks <- regmatches(page, gregexpr("(?s)(?<=```r\n).*?(?=```)", page, perl = TRUE))[[1]]
  code <- unlist(strsplit(blocks, "\n", fixed = TRUE))
  shown <- sub("^#> ", "", grep("^#> ", code, value = TRUE))
  withr::local_dir(withr::local_tempdir())
  file.copy(checkout("examples"), ".", recursive = TRUE)
  printed <- capture.output(source(exprs = parse(text = code), local = new.env(), print.eval = TRUE, echo = FALSE))
  expect_gt(length(shown), 0)
  expect_identical(printed, shown)
})
