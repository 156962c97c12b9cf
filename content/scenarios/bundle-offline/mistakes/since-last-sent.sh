# misses: station-can-fetch
# scores: 0%
git bundle create ~/usb/update.bundle last-sent..main {{tag}}
git bundle verify ~/usb/update.bundle
