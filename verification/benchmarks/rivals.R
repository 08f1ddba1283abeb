# Rscript rivals.R cuminc|datatable|strata FILE: what one would run in R on a file of time,status, where 0 is censored.
arguments <- commandArgs(trailingOnly = TRUE)
data.table::setDTthreads(2)
units <- data.table::fread(arguments[2])

if (arguments[1] == "cuminc") {
  fit <- cmprsk::cuminc(ftime = units$time, fstatus = units$status)
  print(cmprsk::timepoints(fit, times = max(units$time))$est)
} else if (arguments[1] == "strata") {
  # The formula below, for each value of a column "part".
  data.table::setorderv(units, c("part", "time", "status"), c(1L, 1L, -1L))
  units[, at_risk := seq.int(.N, 1L), by = part]
  failed <- units[status != 0L]
  failed[, ratio := at_risk / (at_risk + 1)]
  failed[, c("weight", "modes") := list(cumprod(ratio) / at_risk, length(unique(status))), by = part]
  failed[, c("own", "against") := list(weight * ratio^(modes - 1), weight * ratio)]
  causes <- failed[, list(failures = .N, lower = sum(own), upper = sum(against)), by = list(part, status)]
  data.table::fwrite(causes[, upper := upper + 1 - sum(upper), by = part], "")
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
