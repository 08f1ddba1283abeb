# Prints gray.csv: random samples with ties, and the statistics of Gray's test from cuminc, of R's package cmprsk.
set.seed(1)
cat("a,b,sample\n")
for (groups in c(rep(3, 12), 2, 2, 4, 5)) {
  units <- sample(c(30, 50, 80), 1)
  group <- sample(groups, units, replace = TRUE)
  time <- floor(rexp(units, sqrt(group)) * sample(c(3, 8, 40), 1))
  mode <- sample(c("a", "b", "c", "-"), units, replace = TRUE, prob = c(3, 3, 1, 2))
  tests <- cmprsk::cuminc(time, mode, group, cencode = "-")$Tests
  written <- paste0(LETTERS[group], time, mode, collapse = " ")
  cat(sprintf("%.15g,%.15g,%s\n", tests["a", "stat"], tests["b", "stat"], written))
}
