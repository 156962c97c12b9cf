# misses: fix-on-main
# scores: 0%
sed -i 's/{{wrong}}/{{right}}/' settings.ini
git commit -m 'Correct the class size' settings.ini
