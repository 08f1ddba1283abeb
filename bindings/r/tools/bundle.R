# Puts the npi command into the package as it is installed, unless the archive already has it. That is the unpacked
# command which NPI_BUNDLE names, or else it is built from the repository.

described <- as.list(read.dcf("DESCRIPTION")[1, ])

run <- function(program, ...) {
  nzchar(Sys.which(program)) && system2(Sys.which(program), shQuote(c(...))) == 0
}

# remotes and its like hand over only this folder, but they note in DESCRIPTION where it came from.
repository <- function() {
  url <- described[["RemoteUrl"]]
  for (root in c("../..", url, file.path(url, "../.."))) {
    if (file.exists(file.path(root, "npi-cli", "pom.xml")) && !isTRUE(grepl("git", described[["RemoteType"]]))) {
      return(root)
    }
  }
  if (isTRUE(described[["RemoteType"]] %in% c("github", "gitlab"))) {
    host <- sub("^api[.]|/api/.*$", "", described[["RemoteHost"]])
    url <- paste("https:/", host, described[["RemoteUsername"]], described[["RemoteRepo"]], sep = "/")
  }
  if (is.null(url)) {
    stop("The jars are built from the whole NPI repository. Install from a clone, a git URL, or the full archive.")
  }
  clone <- tempfile("npi-")
  commit <- c(described[["RemoteSha"]], described[["RemoteRef"]], "HEAD")[1]
  if (!run("git", "clone", "-q", "--", url, clone) || !run("git", "-C", clone, "checkout", "-q", commit)) {
    stop("git could not fetch the sources of the jars from ", url, ".")
  }
  clone
}

build <- function() {
  if (!nzchar(Sys.which("mvn"))) {
    stop("Building the jars needs JDK 17 or later and Maven (mvn). Install those, or use the full archive.")
  }
  root <- normalizePath(repository())
  before <- setwd(root)
  on.exit(setwd(before))
  if (!run("mvn", "-B", "-q", "-Dquick", "-Dmaven.test.skip", "-pl", "npi-cli", "-am", "package")) {
    stop("Maven could not build the jars. It needs JDK 17 or later, and says more above.")
  }
  name <- paste0("npi-", described[["Version"]])
  utils::unzip(file.path("npi-cli", "target", paste0(name, ".zip")), exdir = tempdir())
  file.path(tempdir(), name)
}

install <- function(source) {
  force(source)
  bundle <- file.path(Sys.getenv("R_PACKAGE_DIR"), "bundle")
  dir.create(bundle, recursive = TRUE)
  stopifnot(dir.exists(source), file.copy(list.files(source, full.names = TRUE), bundle, recursive = TRUE))
  writeLines("As this is a file, npi keeps its cache in the user's folder, and not here.", file.path(bundle, "cache"))
}

if (!dir.exists(file.path("inst", "bundle"))) {
  given <- Sys.getenv("NPI_BUNDLE")
  tryCatch(install(if (nzchar(given)) given else build()), error = function(error) {
    message(conditionMessage(error))
    # Whoever has set NPI has a command, and can do without.
    if (!nzchar(Sys.getenv("NPI"))) quit(status = 1)
  })
}
