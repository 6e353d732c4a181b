# Reads a workbook with readxl: read.R FILE. Prints the rows and the sum of their minutes.
log <- readxl::read_excel(commandArgs(trailingOnly = TRUE)[1])
cat(sprintf("%d %.0f\n", nrow(log), sum(as.numeric(log$end - log$start, units = "mins"))))
