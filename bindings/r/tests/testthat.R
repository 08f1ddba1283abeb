library(npi)
testthat::test_check("npi")
