# misses: tag-included
# scores: 80%
station=$(awk '/main is at/ { print $NF }' ~/station-report.txt)
git bundle create ~/usb/update.bundle "$station..main"
