# misses: station-can-fetch
# scores: 40%
# The link goes on the boat, and the bundle stays at home.
station=$(awk '/main is at/ { print $NF }' ~/station-report.txt)
git bundle create ~/update.bundle "$station..main" {{tag}}
ln -s ../update.bundle ~/usb/update.bundle
