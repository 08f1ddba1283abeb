# The tests need what verification/bindings sets up: the command in NPI, its checkout, a plug-in and a locale.
checkout <- function(...) file.path(Sys.getenv("NPI_CHECKOUT"), ...)

few <- data.frame(time = 1:3, mode = c("seal", "shaft", "censored"))

times <- function(data, ...) npi::npi("survival", data, ...)$tables$curve$time[-1]

echoed <- function(...) {
  options <- npi::npi("echo", few, ...)$tables$options
  split(options$value, factor(options$name, unique(options$name)))
}

program <- function(path, script) {
  writeLines(c("#!/bin/sh", script), path)
  Sys.chmod(path, "0700")
  path
}
