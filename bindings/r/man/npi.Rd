\name{npi}
\alias{npi}
\alias{npi-package}
\alias{format.npi_result}
\alias{print.npi_result}
\alias{plot.npi_result}
\alias{as.data.frame.npi_result}
\title{Nonparametric Predictive Inference for Lifetime Data}
\description{
Runs an analysis of the \command{npi} command, which answers questions about the next unit with a lower and an upper
probability. The command comes with the package, and needs Java 17 or later. The environment variable \env{NPI} may name
another.
}
\usage{
npi(analysis, data, ...)

\method{format}{npi_result}(x, ...)
\method{print}{npi_result}(x, ...)
\method{plot}{npi_result}(x, chart = NULL, main = NULL, col = NULL, lwd = 1.5,
  legend = NULL, ...)
\method{as.data.frame}{npi_result}(x, row.names = NULL, optional = FALSE,
  table = NULL, ...)
}
\arguments{
  \item{analysis}{The name of an analysis, such as \code{"survival"} or \code{"risks"}. \command{npi --help} lists them.}
  \item{data}{A data frame, which may have one \code{Surv} column; a \code{Surv} object; the paths of files; or a
    formula such as \code{Surv(time, status) ~ sex + strata(site)}, followed by its data frame.}
  \item{...}{The options that \command{npi ANALYSIS --help} lists, with underscores or dots for hyphens, and an
    underscore after a reserved word. A vector is a list of values, a named vector or list gives \code{NAME=VALUE}, and
    \code{TRUE} sets a flag. For \code{plot}, they are arguments of \code{plot.default}, such as \code{xlim}.}
  \item{x}{A result.}
  \item{chart, table}{The id of a chart or a table, if not the main one.}
  \item{main, col, lwd}{The title, a colour for each series, and the width of lines.}
  \item{legend}{A place for the legend, such as \code{"bottomleft"}, or \code{FALSE} for none.}
  \item{row.names, optional}{As for any data frame.}
}
\value{
A list of class \code{npi_result}. Printing it gives the answer in words, and \code{plot} draws its chart. R Markdown and
Jupyter show both. \code{ggplot2::autoplot(x, chart)} returns a ggplot, and \code{generics::tidy(x, table)} a tibble.
  \item{tables}{A data frame for each table.}
  \item{input}{The numbers of \code{units}, \code{failures} and \code{censored} units.}
  \item{read, warnings, findings, notes, assumptions}{Sentences.}
  \item{analysis}{The name of the analysis.}
}
\section{Conditions}{
Every error has the class \code{npi_error}, and also \code{npi_refusal} if the command refused the data or an option. A
reason to doubt the answer is a warning of class \code{npi_warning}.
}
\seealso{
The page \file{docs/r-and-python.md} of the NPI manual says how factors, dates and missing values are passed.
}
\examples{
if (nzchar(Sys.which("java"))) {
  pumps <- data.frame(hours = c(120, 340, 410, 800), mode = c("seal", "shaft", "seal", "running"))
  result <- npi("risks", pumps, at = c(100, 400))
  print(result)
  as.data.frame(result)
  plot(result, chart = "curve", main = "Pumps")
}
}
