test_that("the calls that the workbench shows give the command's answer", {
  cases <- read.delim(checkout("bindings", "calls.tsv"), quote = "")
  withr::local_dir(checkout("examples"))
  for (i in seq_len(nrow(cases))) {
    expected <- jsonlite::parse_json(system2(Sys.getenv("NPI"), c(cases$command[i], "--format=json"), stdout = TRUE))
    result <- eval(str2lang(cases$r[i]))
    expect_identical(result$findings, unlist(expected$findings))
    expect_identical(vapply(result$tables, nrow, 0L), lengths(expected$tables))
  }
})
