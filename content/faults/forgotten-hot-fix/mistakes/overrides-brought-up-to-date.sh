# misses: stopgap-removed
# scores: 80%
line='{{second}}'
sed -i "/name: {{second_key}}/{n;s/value: .*/value: \"${line#*=}\"/;}" {{production_folder}}/{{patch_name}}
sed -i 's/^{{third_key}}=.*/{{third}}/' {{other_folder}}/{{settings_file}}
git commit -am 'Give {{production}} the values of {{work}}'
{{land}}
