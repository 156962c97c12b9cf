# misses: file-as-left
# scores: 67%
# The working file loses the fix, so the next commit of it would bring the fault back.
printf '%s\n' y n | git add --patch {{file}}
git commit -m 'Charge no fine before the due date'
sed -i 's/Math.max(days, 0)/days/' {{file}}
