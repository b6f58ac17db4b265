# a triangle with a tail
Creator "a \"quoted\" ] name"
directed 1
graph [
  node [ id -4 label "Ada" weight -Inf ]
  edge [ source -4 target +70 label "not a node" ]
  node [ graphics [ id 9 label "nested" ] id 70 label "B&#111;" ]
  node [ id 3 label "Cy" ] node [ id 1000000000000 name "Di" ]
  node [ id 5 label "Eve" ]
  edge [ target 3 source 70 ]
  edge [ source 3 target -4 ]
  edge [ source 3 target 1000000000000 ]
]
