# misses: work-carried
# scores: 33%
# The copy has a line of barcode work in it.
cp label.py ~/label.py
git switch --force --create {{branch}} {{tag}}
mv ~/label.py label.py
