# misses: station-can-fetch
# scores: 0%
station=$(awk '/main is at/ { print $NF }' ~/station-report.txt)
git format-patch --stdout "$station" >~/usb/update.bundle
