knitted <- function(code) {
  knitr::knit(text = c("```{r, echo = FALSE, error = FALSE}", code, "```"), quiet = TRUE, envir = parent.frame())
}

test_that("cells of every kind come back", {
  tables <- npi("echo", few)$tables
  kinds <- data.frame(
    label = c("Inf", "1", NA), flag = c(TRUE, FALSE, NA), count = c(2^53, 0, NA),
    time = c(Inf, 0.1 + 0.2, NA), number = c(-Inf, 1e20, NA)
  )
  expect_identical(tables$kinds, kinds)
  expect_identical(tables$empty, kinds[0, ])
})

test_that("a result prints in words, and its chart shows in R Markdown and a notebook", {
  withr::local_dir(withr::local_tempdir())
  result <- unserialize(serialize(npi("risks", checkout("examples", "appliances.csv")), NULL))
  expect_match(gsub("\\s+", " ", capture_output(print(result))), result$findings[1], fixed = TRUE)

  markdown <- knitted(c("result", "npi('survival', few)"))
  expect_match(markdown, "0.2722", fixed = TRUE)
  pictures <- unique(regmatches(markdown, gregexpr("figure/[^>]*png", markdown))[[1]])
  expect_length(pictures, 2)
  expect_identical(read_bytes(pictures[1])[2:4], charToRaw("PNG"))
  notebook <- jsonlite::base64_dec(sub(".*base64,([^\"]*).*", "\\1", repr::repr_html(result)))
  expect_identical(notebook, read_bytes(pictures[1]))
})

test_that("without a chart the words are shown, as text", {
  result <- npi("echo", few)
  expect_match(repr::repr_html(result), "&lt;b>Text.*No chart")
  expect_match(knitted("result"), "````\n.*``` text.*\n````\n.*No chart")
  expect_error(plot(result), class = "npi_refusal")
})

test_that("warnings are warnings", {
  expect_warning(result <- npi("echo", few, warn = "Doubt it."), "^Doubt it.$", class = "npi_warning")
  expect_identical(result$warnings, "Doubt it.")
})

test_that("refusals are errors, and leave no file behind", {
  expect_error(npi("risks", few, keep = "gear"), "^(?!npi:).*gear", class = "npi_refusal", perl = TRUE)
  expect_error(npi("risks", few, kep = 1), "Did you mean `keep`", class = "npi_refusal")
  expect_error(npi("risks", few, help = TRUE), "options are: .*keep", class = "npi_error")
  expect_length(list.files(tempdir(), "^npi-"), 0)
})

test_that("the command is found through NPI or the PATH", {
  folder <- withr::local_tempdir()
  withr::local_envvar(PATH = folder, NPI = file.path(folder, "absent"))
  expect_error(npi("risks", few), "absent")
  withr::local_envvar(NPI = NA)
  expect_error(npi("risks", few), "PATH")
  program(file.path(folder, "npi"), "echo 'npi: out of memory.' >&2; exit 1")
  expect_false(inherits(expect_error(npi("risks", few), "^out of memory.$", class = "npi_error"), "npi_refusal"))
  withr::local_envvar(NPI = program(file.path(folder, "old"), "echo \"npi: Unknown option: '$1'\" >&2; exit 2"))
  expect_error(npi("risks", few), "older than this package")
})

test_that("a batch file gets nothing that a shell would obey", {
  script <- paste("exec", shQuote(Sys.getenv("NPI")), "\"$@\"")
  withr::local_envvar(NPI = program(withr::local_tempfile(fileext = ".cmd"), script))
  expect_error(npi("risks", few, keep = "R&D"), "batch file")
})
