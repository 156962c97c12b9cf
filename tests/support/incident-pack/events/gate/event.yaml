summary: Only a branch whose tests pass gets into main.
