# misses: line-never-committed
# scores: 0%
# The tip and the working file are right, but the commit in between holds the line.
git commit --all -m 'Charge no fine before the due date'
sed -i '/DEBUG/d' {{file}}
git commit --all -m 'Remove stray logging'
git restore --source=HEAD~1 {{file}}
