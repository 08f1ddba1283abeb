# Finds the command and starts it, without a shell.

fail <- function(..., class = NULL) {
  stop(errorCondition(paste0(...), class = c(class, "npi_error")))
}

refuse <- function(...) {
  fail(..., class = "npi_refusal")
}

warn <- function(sentences) {
  for (sentence in sentences) {
    warning(warningCondition(sentence, class = "npi_warning"))
  }
}

`%||%` <- function(value, otherwise) {
  if (is.null(value)) otherwise else value
}

# Returns the command that NPI names, or else the one in this package, or else the one on the PATH. It comes with the
# folder from which it reads relative paths.
find_command <- function() {
  named <- Sys.getenv("NPI")
  bundle <- system.file("bundle", package = "npi")
  program <- if (!nzchar(named) && nzchar(bundle)) bundled_program(bundle) else outside_program(named)
  list(path = program[1], arguments = program[-1], folder = getwd())
}

bundled_program <- function(bundle) {
  if (.Platform$OS.type != "windows") {
    return(c("/bin/sh", file.path(bundle, "bin", "npi")))
  }
  # The batch file could not be given every argument.
  home <- Sys.getenv("JAVA_HOME")
  java <- if (nzchar(home)) file.path(home, "bin", "java.exe") else unname(Sys.which("java"))
  if (!file.exists(java)) {
    fail("Java was not found. Install Java 17 or later from https://adoptium.net, or set JAVA_HOME.")
  }
  options <- scan(text = Sys.getenv("JAVA_OPTS"), what = "", quiet = TRUE)
  c(java, "-XX:MaxRAMPercentage=75", options, "-cp", file.path(bundle, "lib", "*"), "dev.npi.cli.Main")
}

outside_program <- function(named) {
  candidates <- if (nzchar(named)) {
    path.expand(named)
  } else {
    folders <- strsplit(Sys.getenv("PATH"), .Platform$path.sep, fixed = TRUE)[[1]]
    file.path(folders, if (.Platform$OS.type == "windows") "npi.cmd" else "npi")
  }
  found <- candidates[file.access(candidates, 1) == 0 & !dir.exists(candidates)]
  if (length(found) == 0 && nzchar(named)) {
    fail("NPI is \"", named, "\", which is not a program. Set it to the path of the npi command, or unset it.")
  }
  if (length(found) == 0) {
    fail(
      "This package was installed without its jars, and there is no npi on the PATH. Install it from its archive, ",
      "or set the environment variable NPI to the path of the npi command."
    )
  }
  normalizePath(found[1])
}

# Returns what the command prints. Its streams are files, as text from a pipe would be recoded for the locale.
run_command <- function(command, arguments, input = character(), spell = identity) {
  # Windows runs a batch file through its shell, whatever the caller asks for.
  unsafe <- grepl("[\"%&|<>^!\r\n]", arguments) & grepl("[.](cmd|bat)$", command$path, ignore.case = TRUE)
  if (any(unsafe)) {
    fail(arguments[unsafe][1], ": a batch file cannot be given any of \"%&|<>^! or a line end. Use another name.")
  }
  in_private_folder(function(folder) {
    streams <- file.path(folder, c("in", "out", "err"))
    writeLines(input, streams[1], useBytes = TRUE)
    encoded <- encode_arguments(arguments)
    code <- processx::run(
      command$path, c(command$arguments, encoded$arguments),
      error_on_status = FALSE, wd = command$folder, env = encoded$environment,
      stdin = streams[1], stdout = streams[2], stderr = streams[3]
    )$status
    if (code != 0) {
      said <- trimws(gsub("(^|\n)npi: ", "\\1", read_text(streams[3])))
      fail(
        if (nzchar(said)) spell(said) else paste0(command$path, " ended with code ", code, "."),
        class = if (code == 2) "npi_refusal"
      )
    }
    read_text(streams[2])
  })
}

# Java reads arguments in its locale's encoding. An older one is kept if it suffices, as files are named in it.
encode_arguments <- function(arguments) {
  native <- iconv(arguments, "UTF-8", "")
  if (!l10n_info()[["UTF-8"]] && !anyNA(native)) {
    return(list(arguments = native, environment = with_locale_variable(Sys.getlocale("LC_CTYPE"))))
  }
  Encoding(arguments) <- "unknown"
  list(arguments = arguments, environment = with_locale_variable("C.UTF-8"))
}

with_locale_variable <- function(locale) {
  variables <- unclass(Sys.getenv())
  variables[["LC_ALL"]] <- locale
  variables
}

in_private_folder <- function(action) {
  folder <- tempfile("npi-", tempdir(check = TRUE))
  on.exit(unlink(folder, recursive = TRUE))
  dir.create(folder, mode = "0700")
  action(folder)
}

read_bytes <- function(file) {
  readBin(file, "raw", file.size(file))
}

read_text <- function(file) {
  utf8_text(read_bytes(file))
}

utf8_text <- function(bytes) {
  iconv(list(bytes), "UTF-8", "UTF-8", sub = "byte")
}
