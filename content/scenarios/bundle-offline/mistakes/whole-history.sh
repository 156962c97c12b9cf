# misses: nothing-old
# scores: 60%
git bundle create ~/usb/update.bundle --all
