# misses: rest-unchanged
sed -i 's/^{{bad_key}}=.*/{{bad_key}}={{old_value}}/' {{shared_settings}}
git commit -am 'Go back to the old {{bad_key}}'
{{land}}
