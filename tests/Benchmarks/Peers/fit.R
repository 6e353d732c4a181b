# Fits censored samples: fit.R weibull|gamma FILE SIZE REPEATS. FILE holds pairs of doubles, hours and 1 for a failure.
# Prints the best time for all the samples, in seconds, then each one's shape and scale.
arguments <- commandArgs(trailingOnly = TRUE)
suppressMessages({ library(survival); library(fitdistrplus) })
pairs <- matrix(readBin(arguments[2], "double", file.size(arguments[2]) / 8), ncol = 2, byrow = TRUE)
hours <- pairs[, 1]
failed <- pairs[, 2]

if (arguments[1] == "weibull") {
  table <- data.frame(hours, failed)
  fit <- function(sample) {
    found <- survreg(Surv(hours, failed) ~ 1, sample, dist = "weibull")
    c(1 / found$scale, exp(coef(found)))
  }
} else {
  table <- data.frame(left = hours, right = ifelse(failed == 1, hours, NA))
  fit <- function(sample) {
    found <- suppressWarnings(fitdistcens(sample, "gamma"))$estimate
    c(found["shape"], 1 / found["rate"])
  }
}

samples <- split(table, (seq_along(hours) - 1L) %/% as.integer(arguments[3]))
best <- Inf
for (turn in seq_len(as.integer(arguments[4]))) {
  best <- min(best, system.time(fits <- lapply(samples, fit))[["elapsed"]])
}
cat(sprintf("%.15g", c(best, unlist(fits))), "\n")
