apiVersion: v2
name: solveq
description: A self-hosted service for solving optimization problems
type: application
version: 0.2.0
appVersion: "0.2.0"
