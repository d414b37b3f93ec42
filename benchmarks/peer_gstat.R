# Ordinary kriging or conditional simulation with gstat. Writes the grids as raw doubles.
suppressMessages({library(sp); library(gstat)})
words <- commandArgs(TRUE)
folder <- words[1]
given <- as.list(setNames(as.numeric(words[-1]),
  c("side", "rows", "cell", "neighbors", "nugget", "sill", "range", "realizations")))

start <- proc.time()[["elapsed"]]
wells <- read.csv(file.path(folder, "wells.csv"))
coordinates(wells) <- ~ x + y
east <- (seq_len(given$side) - 0.5) * given$cell
cells <- expand.grid(x = east, y = rev(east)[seq_len(given$rows)])
gridded(cells) <- ~ x + y
found <- krige(z ~ 1, wells, cells, vgm(given$sill, "Sph", given$range, given$nugget),
  nmax = if (given$neighbors > 0) given$neighbors else Inf,
  nsim = given$realizations, debug.level = 0)
writeBin(unlist(found@data, use.names = FALSE), file.path(folder, "peer.bin"))
cat(proc.time()[["elapsed"]] - start, "\n")
