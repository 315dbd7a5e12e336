apiVersion: v2
name: solveq
description: A self-hosted service for solving optimization problems
type: application
version: 0.1.0
appVersion: "0.1.0"
