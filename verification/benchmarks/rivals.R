# Rscript rivals.R cuminc|datatable FILE: what one would run in R on a file of time,status, where 0 is censored.
arguments <- commandArgs(trailingOnly = TRUE)
data.table::setDTthreads(2)
units <- data.table::fread(arguments[2])

if (arguments[1] == "cuminc") {
  fit <- cmprsk::cuminc(ftime = units$time, fstatus = units$status)
  print(cmprsk::timepoints(fit, times = max(units$time))$est)
} else {
  # The formula of docs/methods.md, vectorised. It checks nothing and takes ties in file order.
  data.table::setorderv(units, c("time", "status"), c(1L, -1L))
  failed <- which(units$status != 0L)
  cause <- units$status[failed]
  at_risk <- nrow(units) - failed + 1
  ratio <- at_risk / (at_risk + 1)
  weight <- cumprod(ratio) / at_risk
  against <- rowsum(weight * ratio, cause)
  print(cbind(lower = rowsum(weight * ratio^(max(cause) - 1), cause), upper = 1 - sum(against) + against))
}
