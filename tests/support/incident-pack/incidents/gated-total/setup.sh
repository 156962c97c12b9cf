plant
mark old-main main
say "Ines Duarte" "Customers are waiting."
