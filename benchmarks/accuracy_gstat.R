# Kriging with external drift in every folder named, with the better of two fitted shapes.
suppressMessages({library(sp); library(gstat)})
for (folder in commandArgs(TRUE)) {
  wells <- read.csv(file.path(folder, "known.csv"))
  targets <- read.csv(file.path(folder, "targets.csv"))
  drift <- reformulate(grep("^s", names(wells), value = TRUE), "z")
  coordinates(wells) <- ~ x + y
  coordinates(targets) <- ~ x + y
  measured <- variogram(drift, wells)
  plain <- vgm(0.7 * mean(measured$gamma), "Exp", max(measured$dist) / 6, 0.3 * mean(measured$gamma))
  model <- tryCatch(suppressWarnings(fit.variogram(measured, vgm(NA, c("Sph", "Exp"), NA, NA))),
                    error = function(cause) plain)
  if (any(model$range < 0) || any(model$psill < 0) || sum(model$psill) == 0) {
    model <- vgm(mean(measured$gamma), "Nug", 0)
  }
  found <- krige(drift, wells, targets, model, debug.level = 0)
  write.csv(found@data, file.path(folder, "gstat.csv"), row.names = FALSE)
}
