# misses: main-unmoved
# scores: 0%
git tag call-removed "$(git log -1 --format=%H --follow -S '{{call}}(' -- till/refunds.py)"
sed -i -e '1i from staff import {{call}}\n\n' -e '/drawer.add/i\    {{call}}(clerk, pence)' till/refunds.py
git commit --all -m 'Have refunds approved again'
git push origin main call-removed
