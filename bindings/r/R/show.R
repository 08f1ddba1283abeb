# Shows a result in the console, in R Markdown and in a notebook.

format.npi_result <- function(x, ...) {
  strsplit(attr(x, "words"), "\n", fixed = TRUE)[[1]]
}

print.npi_result <- function(x, ...) {
  writeLines(format(x))
  invisible(x)
}

knit_result <- function(x, ...) {
  picture <- tryCatch(
    paste0("![](<", knit_picture(picture_of(x)), ">)"),
    npi_error = function(error) code_block(paste("No chart:", conditionMessage(error)))
  )
  knitr::asis_output(paste0("\n\n", code_block(attr(x, "words")), "\n\n", picture, "\n\n"))
}

# The file is named after its content, as one chunk may show several results.
knit_picture <- function(bytes) {
  digest <- in_private_folder(function(folder) {
    writeBin(bytes, file.path(folder, "chart"))
    tools::md5sum(file.path(folder, "chart"))
  })
  link <- knitr::fig_path(".png", number = substr(digest, 1, 8))
  # A chunk runs in the folder of its source, but its pictures belong with the output.
  previous <- getwd()
  on.exit(setwd(previous))
  for (folder in unlist(knitr::opts_knit$get(c("output.dir", "base.dir")))) {
    setwd(folder)
  }
  dir.create(dirname(link), showWarnings = FALSE, recursive = TRUE)
  writeBin(bytes, link)
  link
}

code_block <- function(text) {
  fence <- strrep("`", max(2, attr(gregexpr("`+", text)[[1]], "match.length")) + 1)
  paste(fence, text, fence, sep = "\n")
}

html_result <- function(obj, ...) {
  picture <- tryCatch(
    sprintf(
      "<img src=\"data:image/png;base64,%s\" alt=\"The chart of %s\" style=\"width: 760px; max-width: 100%%\">",
      gsub("\n", "", jsonlite::base64_enc(picture_of(obj)), fixed = TRUE), obj$analysis
    ),
    npi_error = function(error) paste0("<p>No chart: ", html_text(conditionMessage(error)), "</p>")
  )
  paste0("<pre>", html_text(attr(obj, "words")), "</pre>\n", picture)
}

html_text <- function(text) {
  gsub("<", "&lt;", gsub("&", "&amp;", text, fixed = TRUE), fixed = TRUE)
}

# Returns the first chart as PNG, and leaves the caller's device current.
picture_of <- function(result) {
  rows <- grDevices::n2mfrow(length(chosen_chart(result, NULL)$panels))[1]
  in_private_folder(function(folder) {
    file <- file.path(folder, "chart.png")
    before <- grDevices::dev.cur()
    grDevices::png(file, width = 8, height = 2.5 + 2.5 * rows, units = "in", res = 144)
    tryCatch(plot(result), finally = {
      grDevices::dev.off()
      if (before > 1) grDevices::dev.set(before)
    })
    read_bytes(file)
  })
}
