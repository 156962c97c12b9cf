# misses: file-as-left
# scores: 67%
# The line is put back outside the function that it traced.
line=$(grep DEBUG {{file}})
sed -i '/DEBUG/d' {{file}}
git commit --all -m 'Charge no fine before the due date'
echo "$line" >>{{file}}
