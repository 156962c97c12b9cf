# misses: line-on-disk
# scores: 0%
sed -i '/DEBUG/d' {{file}}
git commit --all -m 'Charge no fine before the due date'
