# misses: station-can-fetch
# scores: 60%
# The ref in the bundle is called HEAD.
station=$(awk '/main is at/ { print $NF }' ~/station-report.txt)
git bundle create ~/usb/update.bundle "$station.." {{tag}}
